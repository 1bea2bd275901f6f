function text = typed(key, value, isQuoted)
%TYPED A value as YAML on one line. A number gets the word SI, which stands for its key's own unit.
if ischar(value) || (isstring(value) && isscalar(value))
  text = char(value);
  if isQuoted
    text = jsonencode(text);
  end
elseif isempty(value)
  text = '';
elseif iscell(value) || ~isscalar(value)
  if ~iscell(value)
    value = num2cell(value);
  end
  items = cellfun(@(item) stirlab.internal.typed(key, item, true), value, 'UniformOutput', false);
  text = ['[' strjoin(reshape(items, 1, []), ', ') ']'];
elseif isstruct(value)
  entries = cellfun(@(name) [name ': ' stirlab.internal.typed(name, value.(name), true)], ...
                    fieldnames(value)', 'UniformOutput', false);
  text = ['{' strjoin(entries, ', ') '}'];
elseif islogical(value)
  text = mat2str(value);
elseif ~isnumeric(value) || ~isreal(value)
  error('stirlab:input', '%s: give a real number in SI, or text with a unit', key);
elseif any(strcmp(key, {'format', 'name'}))
  text = sprintf('%.15g', value);
else
  text = sprintf('%.17g SI', value);
end
end
