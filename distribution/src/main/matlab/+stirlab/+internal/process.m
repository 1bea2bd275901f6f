function stream = process(action)
%PROCESS Opens or closes the one Stirlab process, which ends when its input does.
%   STREAM has write(line), and read(), which gives a line, or -1 once the process has gone.
persistent current
if ~isempty(current) && (strcmp(action, 'close') || ~current.isAlive())
  current.close();
  current = [];
end
if isempty(current) && strcmp(action, 'open')
  % Or "clear all" would lose hold of a process that still runs.
  mlock();
  command = [launcher(), {'serve', '--stdio'}];
  if usejava('jvm')
    current = stirlab.internal.javaStream(command);
  else
    current = stirlab.internal.octaveStream(command);
  end
end
stream = current;
end

function command = launcher()
home = getenv('STIRLAB_HOME');
if isempty(home)
  home = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
end
if ispc()
  command = {'cmd', '/c', fullfile(home, 'bin', 'stirlab.cmd')};
else
  % MATLAB's own libraries, which it puts on this path, would break another Java.
  command = {'env', '-u', 'LD_LIBRARY_PATH', 'sh', fullfile(home, 'bin', 'stirlab')};
end
if ~exist(command{end}, 'file')
  error('stirlab:stopped', '%s is missing; point STIRLAB_HOME at an unpacked Stirlab', command{end});
end
end
