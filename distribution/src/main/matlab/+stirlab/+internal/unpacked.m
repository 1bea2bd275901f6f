function [values, units] = unpacked(packed)
%UNPACKED A table's columns and their SI units, by name.
values = struct();
units = struct();
for column = stirlab.internal.list(packed)
  name = matlab.lang.makeValidName(column{1}.name);
  units.(name) = column{1}.unit;
  if isfield(column{1}, 'cells')
    values.(name) = column{1}.cells;
  else
    values.(name) = typecast(matlab.net.base64decode(column{1}.doubles), 'double')';
  end
end
end
