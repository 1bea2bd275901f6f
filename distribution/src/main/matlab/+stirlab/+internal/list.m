function items = list(given)
%LIST A row of cells, from none, one or several. Decoded JSON has a list in any of these forms.
if isempty(given)
  items = {};
elseif iscell(given)
  items = given;
elseif isstring(given)
  items = cellstr(given);
elseif isstruct(given)
  items = num2cell(given);
else
  items = {given};
end
items = reshape(items, 1, []);
end
