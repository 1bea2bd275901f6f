function answer = ask(operation, query)
%ASK Sends one request and waits for its answer. Ctrl-C cancels the work.
persistent count
count = sum(count) + 1;
id = count;
query.format = 'arrays';
stream = stirlab.internal.process('open');
% The id of a call that has ended cancels nothing.
cancel = onCleanup(@() stream.write(sprintf('{"id":%d,"cancel":true}', id)));
stream.write(sprintf('{"id":%d,"operation":"%s","folder":%s,"query":%s}', ...
                     id, operation, jsonencode(pwd()), encode(query)));
start = tic();
shown = 0;
message = next(stream, id);
while ~isfield(message, 'status')
  if toc(start) > 2 && floor(10 * message.progress) > shown
    shown = floor(10 * message.progress);
    fprintf('%s: %d %%\n', operation, 10 * shown);
  end
  message = next(stream, id);
end
answer = message.answer;
if isfield(answer, 'problems') || message.status == 400
  error('stirlab:input', '%s', regexprep(answer.error, '(?<=\d) SI', ''));
elseif message.status ~= 200
  error('stirlab:failed', '%s', answer.error);
end
end

function message = next(stream, id)
prefix = sprintf('{"id":%d,', id);
line = stream.read();
while ~strncmp(line, prefix, numel(prefix))
  if ~ischar(line)
    stirlab.internal.process('close');
    error('stirlab:stopped', 'Stirlab stopped during this call; the next call starts it again');
  elseif ~strncmp(line, '{', 1)
    disp(line);
  end
  line = stream.read();
end
message = jsondecode(line);
end

function text = encode(query)
entries = {};
for name = fieldnames(query)'
  value = query.(name{1});
  switch name{1}
    case 'set'
      quoted = cellfun(@jsonencode, value, 'UniformOutput', false);
      json = ['{' strjoin(strcat(quoted(1:2:end), ':', quoted(2:2:end)), ',') '}'];
    case 'others'
      json = ['[' strjoin(cellfun(@encode, value, 'UniformOutput', false), ',') ']'];
    otherwise
      json = jsonencode(value);
  end
  entries{end + 1} = ['"' name{1} '":' json];
end
text = ['{' strjoin(entries, ',') '}'];
end
