function study = sweep(file, vary, varargin)
%SWEEP Runs one model over a grid.
%   S = stirlab.sweep('gpu-3', {'speed', 20:5:50, 'gas', {'helium', 'hydrogen'}})
%
%   VARY is a struct, or a cell of keys and values: numbers in SI, a cell of texts, or a range
%   such as '500:3000 rpm:11'. The last key runs fastest. The options are model, set and weather.
%   S.values has a column for each key and result, with NaN where a point gave no number.
options = stirlab.internal.options(varargin, {'model', 'set', 'weather'});
query = stirlab.internal.document(file, options);
query.model = char(options.model);
[keys, values] = stirlab.internal.pairs('vary', vary);
query.vary = cellfun(@variation, keys, values, 'UniformOutput', false);
answer = stirlab.internal.ask('sweep', query);
[study.values, study.units] = stirlab.internal.unpacked(answer.tables(1).columns);
study.warnings = stirlab.internal.list(answer.warnings);
stirlab.internal.warn('', study);
end

function text = variation(key, values)
if isnumeric(values) || islogical(values)
  values = num2cell(values);
end
items = cellfun(@(value) stirlab.internal.typed(key, value, false), ...
                stirlab.internal.list(values), 'UniformOutput', false);
text = [key '=' strjoin(items, ';')];
end
