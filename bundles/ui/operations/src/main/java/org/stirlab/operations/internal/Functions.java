package org.stirlab.operations.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Problem;
import org.stirlab.files.Source;
import org.stirlab.lab.Lab;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.lab.PluginException;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.output.Json;

/**
 * The client's own functions as models and heat sources. They come with each request and last as
 * long as it does, so no other front end can see them.
 */
final class Functions {
  private final Call call;

  /** By function, the prepare message that the client last accepted. */
  private final Map<String, String> prepared = new HashMap<>();

  private Functions(Call call) {
    this.call = call;
  }

  /**
   * @param descriptions by the client's name for it, each function's description
   */
  static List<Installed> of(Lab lab, Map<String, Object> descriptions, Call call)
      throws InputException {
    Functions functions = new Functions(call);
    List<Installed> providers = new ArrayList<>();
    for (Map.Entry<String, Object> each : descriptions.entrySet()) {
      Installed provider =
          lab.feature(Plugins.FEATURE, Plugins.class)
              .function(
                  Source.of(each.getKey(), String.valueOf(each.getValue())),
                  functions.new Function(each.getKey()));
      if (lab.catalog().versions(provider.kind(), provider.id()).stream()
          .anyMatch(Installed::isBuiltIn)) {
        throw new InputException(
            new Problem(
                each.getKey(),
                0,
                "id",
                provider.id() + " is built in; give your function another name"));
      }
      providers.add(provider);
    }
    return providers;
  }

  /** The client answers on one thread, so nothing would be gained by asking on several. */
  private synchronized Map<String, Object> ask(
      String name, String preparation, @Nullable Map<String, Object> message, Progress progress) {
    progress.checkpoint();
    if (message == null || !preparation.equals(prepared.get(name))) {
      prepared.remove(name);
      Map<String, Object> reply = exchange(name, preparation, progress);
      if (!reply.containsKey("refuse")) {
        prepared.put(name, preparation);
      }
      if (message == null) {
        return reply;
      }
    }
    return exchange(name, Json.compact(message), progress);
  }

  private Map<String, Object> exchange(String name, String line, Progress progress) {
    Map<String, Object> reply = call.ask(Json.object("function", name, "line", line), progress);
    if (reply.containsKey("error")) {
      throw new PluginException(String.valueOf(reply.get("error")));
    }
    return reply;
  }

  private final class Function implements OutsideProgram {
    private final String name;

    Function(String name) {
      this.name = name;
    }

    @Override
    public Map<String, Object> prepare(String message) {
      return ask(name, message, null, Progress.NONE);
    }

    @Override
    public Map<String, Object> call(
        String preparation, Map<String, Object> message, Progress progress) {
      return ask(name, preparation, message, progress);
    }
  }
}
