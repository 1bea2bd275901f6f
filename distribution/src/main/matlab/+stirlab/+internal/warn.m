function warn(prefix, holder)
%WARN Raises any warnings of a struct as stirlab:doubt.
if isfield(holder, 'warnings')
  for text = stirlab.internal.list(holder.warnings)
    warning('stirlab:doubt', '%s%s', prefix, text{1});
  end
end
end
