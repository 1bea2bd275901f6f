function query = document(file, options)
%DOCUMENT The keys of a request that name an engine or a plant.
if isstruct(file)
  query = struct('file', 'struct', 'text', stirlab.internal.typed('', file, true));
else
  query = struct('file', char(file));
end
if ~isempty(options.weather)
  query.weather = char(options.weather);
end
% A struct's names can hold no dots and a map's have no order, so ask.m writes these as an object.
[keys, values] = stirlab.internal.pairs('set', options.set);
texts = cellfun(@(key, value) stirlab.internal.typed(key, value, false), keys, values, ...
                'UniformOutput', false);
query.set = [keys; texts];
end
