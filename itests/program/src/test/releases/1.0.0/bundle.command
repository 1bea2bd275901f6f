run
gpu-3.yaml
--plugins
bundles
--model
released
--format
json
