function options = options(given, names)
%OPTIONS Reads name-value pairs into a struct, in which a name that was not given is empty.
options = cell2struct(cell(size(names)), names, 2);
[keys, values] = stirlab.internal.pairs('the options', given);
for i = 1:numel(keys)
  if ~any(strcmpi(keys{i}, names))
    error('stirlab:input', '%s is not an option here; use %s', keys{i}, strjoin(names, ', '));
  end
  options.(lower(keys{i})) = values{i};
end
end
