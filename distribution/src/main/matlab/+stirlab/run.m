function result = run(file, varargin)
%RUN Runs an engine at its operating point, or a plant through its weather.
%   R = stirlab.run('gpu-3', 'model', 'losses', 'set', {'speed', '1500 rpm'})
%
%   FILE is a path, an example's name, or a struct with a file's keys. The options are model,
%   weather, and set: a struct, or a cell of keys and values. A bare number is SI.
%   R has values, units, sizes, traces and warnings, all in SI, with _ for - and . in names.
options = stirlab.internal.options(varargin, {'model', 'set', 'weather'});
query = stirlab.internal.document(file, options);
query.model = char(options.model);
answer = stirlab.internal.ask('run', query);
result = stirlab.internal.results(answer);
if ~strcmp(result.status, 'ok')
  error(['stirlab:' result.status], '%s %s: %s', result.model, result.status, result.reason);
end
stirlab.internal.warn('', answer);
stirlab.internal.warn('', result);
end
