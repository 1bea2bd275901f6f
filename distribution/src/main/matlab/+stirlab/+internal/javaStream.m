function stream = javaStream(command)
%JAVASTREAM Starts a program through Java, as MATLAB has no pipes of its own.
words = javaObject('java.util.ArrayList');
for word = command
  words.add(word{1});
end
builder = javaObject('java.lang.ProcessBuilder', words);
builder.redirectErrorStream(true);
child = builder.start();
reader = javaObject('java.io.BufferedReader', ...
                    javaObject('java.io.InputStreamReader', child.getInputStream(), 'UTF-8'));
% A PrintWriter stays quiet if the program has gone, which the next read reports.
writer = javaObject('java.io.PrintWriter', ...
                    javaObject('java.io.OutputStreamWriter', child.getOutputStream(), 'UTF-8'), true);
stream = struct('write', @(line) writer.println(line), 'read', @() read(child, reader), ...
                'isAlive', @() child.isAlive(), 'close', @() writer.close());
end

function line = read(child, reader)
% Ctrl-C cannot break into a read, so the wait is here.
while ~reader.ready() && child.isAlive()
  pause(0.001);
end
line = reader.readLine();
if isnumeric(line)
  line = -1;
else
  line = char(line);
end
end
