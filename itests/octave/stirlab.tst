%!shared alpha, schmidt
%! space = struct('swept', 1e-4, 'clearance', 0);
%! none = struct('type', 'volume', 'volume', 0);
%! alpha = struct('format', 1, 'name', 'Bench: "20 °C"', 'model', 'schmidt', 'gas', 'air', ...
%!   'operating', struct('hot', 900, 'cold', '300 K', 'speed', 25, 'mean_pressure', 2e5), ...
%!   'drive', struct('type', 'sinusoidal', 'layout', 'alpha', 'phase', pi / 2, ...
%!                   'expansion', space, 'compression', space), ...
%!   'heater', none, 'regenerator', none, 'cooler', none);
%! % Schmidt's closed form for that engine's work, by the ratio of cold to hot.
%! schmidt = @(r) pi * 2e5 * 1e-4 * (1 - r) ./ (1 + r + sqrt(2 * r));

% A struct is a file, and a bare number is SI.
%!test
%! r = stirlab.run(alpha, 'set', {'hot', '526.85 °C'; 'speed', 30});
%! assert(r.values.indicated_power, 30 * schmidt(300 / 800), -1e-4);
%! assert({r.name, r.units.indicated_power}, {alpha.name, 'W'});
%! loop = r.traces.cycle;
%! assert(polyarea(loop.volume, loop.pressure), r.values.work, -1e-3);

% It gives the digits of the command.
%!test
%! [~, text] = system('stirlab run gpu-3 --set "speed=1500 rpm" --format json');
%! printed = jsondecode(text).results;
%! r = stirlab.run('gpu-3', 'model', 'losses', 'set', struct('operating', struct('speed', 25)));
%! assert(r.values.brake_power, printed.values.brake_power);
%! assert(r.values.shuttle_heat_loss, printed.losses(strcmp({printed.losses.name}, 'shuttle')).power);

% Compare keeps the skipped models, and has a verdict on plants.
%!test
%! c = stirlab.compare(alpha);
%! assert(c.results(strcmp({c.results.model}, 'nodal')).status, 'skipped');
%! assert(c.results(strcmp({c.results.model}, 'schmidt')).values.work, schmidt(1 / 3), -1e-4);
%! c = stirlab.compare({'farm-pv', 'farm-diesel'}, 'set', {'tank.volume', 80});
%! assert(any(strfind(c.verdict, 'farm-pv')));
%! pv = c.results(1);
%! assert(3600 * sum(pv.traces.history.pumped), pv.values.water_pumped, -1e-9);
%! assert(c.results(2).sizes.tank_volume, 80);

% A sweep has a column for each key and result.
%!test
%! s = stirlab.sweep(alpha, {'gas', {'air', 'helium'}, 'hot', 600:100:900});
%! assert(s.values.operating_hot, [600:100:900, 600:100:900]');
%! assert(s.values.gas([4, 5]), {'air'; 'helium'});
%! assert(s.values.work, schmidt(300 ./ s.values.operating_hot), -1e-4);

%!error <operating.speed: .*3000 rpm> stirlab.run('gpu-3', 'set', {'speed', '25 K'});
%!error id=stirlab:input stirlab.run('gpu3');
%!error <not an option> stirlab.run('gpu-3', 'modle', 'losses');
%!error <names and values> stirlab.run('gpu-3', 'losses');
%!error id=stirlab:skipped stirlab.run(alpha, 'model', 'nodal');
%!error <No model gave> stirlab.compare(alpha, 'models', 'nodal');
%!warning <ideal cycle> warning('on', 'stirlab:doubt'); stirlab.run(alpha);

% The call after a close starts another process.
%!test
%! stirlab.close();
%! r = stirlab.run(alpha);
%! assert(r.values.frequency, 25);

% A MAT-file is a lookup table over rising axes.
%!test
%! file = fopen('alpha.yaml', 'w');
%! fputs(file, stirlab.internal.typed('', alpha, true));
%! fclose(file);
%! [status, ~] = system(['stirlab sweep alpha.yaml --vary "speed=3000,600 rpm" --vary "hot=600:900 K:4"' ...
%!                       ' --vary "cold=280,320,300 K" --out grid.mat 2>&1']);
%! assert(status, 0);
%! grid = load('grid.mat');
%! assert(grid.axis_names, {'operating_speed', 'operating_hot', 'operating_cold'});
%! assert({grid.operating_speed, grid.operating_cold}, {[10, 50], [280, 300, 320]}, 1e-12);
%! [speed, hot, cold] = ndgrid(grid.operating_speed, grid.operating_hot, grid.operating_cold);
%! assert(grid.indicated_power, speed .* schmidt(cold ./ hot), -1e-4);
%! assert({grid.units.operating_speed, grid.units.indicated_power}, {'Hz', 'W'});
%! assert(any(strfind([grid.warnings{:}], 'ideal cycle')));

% A point that fails is NaN in a MAT-file.
%!test
%! [~, ~] = system('stirlab sweep gpu-3 --vary "hot=200,922 K" --out gaps.mat 2>&1');
%! assert(isnan(load('gaps.mat').brake_power), [true, false]);

% The manual's plugins give Beale's rule.
%!test
%! c = stirlab.compare(alpha, 'models', {'in-octave', 'in-fortran'});
%! values = [c.results.values];
%! power = 0.15 * 2e5 * sqrt(2) * 1e-4 * 25;
%! assert([values.brake_power], [power, power], -1e-9);
%! assert([values.brake_efficiency], [1, 1] / 3, -1e-9);

% The manual's lines run, and its table agrees with its sweep.
%!test
%! installation = getenv('INSTALLATION');
%! evalc('manual');
%! [~, ~] = system('sh manual.sh 2>&1');
%! map = load('map.mat');
%! assert(size(map.brake_power), [11, 7]);
%! power = interpn(map.operating_speed, map.operating_hot, map.brake_power, 25, 922);
%! assert([power, s.values.brake_power(2)], r.values.brake_power * [1, 1], -0.002);
