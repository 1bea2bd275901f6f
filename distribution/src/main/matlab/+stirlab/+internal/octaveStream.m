function stream = octaveStream(command)
%OCTAVESTREAM Starts a program in an Octave that has no Java.
[input, output, pid] = popen2(command{1}, command(2:end));
stream = struct('write', @(line) write(input, pid, line), 'read', @() read(output, pid), ...
                'isAlive', @() isAlive(pid), 'close', @() finish(input, output, pid));
end

function alive = isAlive(pid)
alive = waitpid(pid, WNOHANG()) == 0;
end

function write(input, pid, line)
if isAlive(pid)
  fprintf(input, '%s\n', line);
  fflush(input);
end
end

function line = read(output, pid)
% The pipe does not wait, so a line may come in pieces.
line = '';
while isempty(line) || line(end) ~= newline()
  wasAlive = isAlive(pid);
  fclear(output);
  piece = fgets(output);
  if ischar(piece)
    line = [line piece];
  elseif wasAlive
    pause(0.001);
  else
    line = -1;
    return
  end
end
line = line(1:end - 1);
end

function finish(input, output, pid)
fclose(input);
fclose(output);
waitpid(pid);
end
