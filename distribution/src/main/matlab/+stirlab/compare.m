function comparison = compare(files, varargin)
%COMPARE Runs every model on one file, or a cell of files side by side.
%   C = stirlab.compare('gpu-3', 'models', {'losses', 'network'})
%
%   The options are models, set and weather. C.results is an array of what stirlab.run gives,
%   each with its status: ok, skipped or failed. C.verdict is the answer in words, for plants.
options = stirlab.internal.options(varargin, {'models', 'set', 'weather'});
files = stirlab.internal.list(files);
documents = cellfun(@(file) stirlab.internal.document(file, options), files, 'UniformOutput', false);
query = documents{1};
query.others = documents(2:end);
query.models = stirlab.internal.list(options.models);
answer = stirlab.internal.ask('run', query);
comparison = struct('results', stirlab.internal.results(answer), 'verdict', '');
if isfield(answer, 'verdict')
  comparison.verdict = answer.verdict.text;
end
if ~any(strcmp({comparison.results.status}, 'ok'))
  reasons = [{comparison.results.label}; {comparison.results.reason}];
  error('stirlab:failed', 'No model gave a result.%s', sprintf(' %s: %s.', reasons{:}));
end
stirlab.internal.warn('', answer);
for result = comparison.results
  if strcmp(result.status, 'failed')
    warning('stirlab:doubt', '%s failed: %s', result.label, result.reason);
  end
  stirlab.internal.warn([result.label ': '], result);
end
end
