function [keys, values] = pairs(argument, given)
%PAIRS The keys and values of a cell that has them in turn or in rows, or of a struct.
%   A struct within a struct gives dotted keys.
keys = {};
values = {};
if isstruct(given) && isscalar(given)
  for name = fieldnames(given)'
    inner = name;
    value = {given.(name{1})};
    if isstruct(value{1}) && isscalar(value{1})
      [inner, value] = stirlab.internal.pairs(argument, value{1});
      inner = strcat([name{1} '.'], inner);
    end
    keys = [keys, inner];
    values = [values, value];
  end
elseif ~isempty(given)
  flat = reshape(given', 1, []);
  if ~iscell(given) || mod(numel(flat), 2) || ~all(cellfun(@isText, flat(1:2:end)))
    error('stirlab:input', '%s must be names and values in turn, or a struct', argument);
  end
  keys = cellfun(@char, flat(1:2:end), 'UniformOutput', false);
  values = flat(2:2:end);
end
end

function is = isText(value)
is = ischar(value) || isstring(value);
end
