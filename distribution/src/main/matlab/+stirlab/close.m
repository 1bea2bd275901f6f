function close()
%CLOSE Ends the Stirlab process, as leaving MATLAB does. The next call starts another.
stirlab.internal.process('close');
end
