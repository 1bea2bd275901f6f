function results = results(answer)
%RESULTS An answer's results, as a row of structs that all have the same fields.
results = cellfun(@convert, stirlab.internal.list(answer.results), 'UniformOutput', false);
results = [results{:}];
end

function result = convert(json)
result = struct('name', '', 'model', '', 'label', '', 'status', '', 'reason', '', ...
                'values', struct(), 'units', struct(), 'sizes', struct(), 'warnings', {{}});
for name = intersect(fieldnames(result), fieldnames(json))'
  result.(name{1}) = json.(name{1});
end
result.warnings = stirlab.internal.list(result.warnings);
for row = stirlab.internal.list(json.rows)
  result.units.(matlab.lang.makeValidName(row{1}{1})) = row{1}{2};
end
if isfield(json, 'losses')
  for loss = stirlab.internal.list(json.losses)
    ending = strrep(['-' loss{1}.effect '-loss'], '-power', '');
    name = matlab.lang.makeValidName([loss{1}.name ending]);
    result.values.(name) = loss{1}.power;
    result.units.(name) = 'W';
  end
end
result.traces = structfun(@stirlab.internal.unpacked, json.traces, 'UniformOutput', false);
end
