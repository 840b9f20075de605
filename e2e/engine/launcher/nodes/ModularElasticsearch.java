import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.elasticsearch.Build;
import org.elasticsearch.client.internal.node.NodeClient;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.http.AbstractHttpServerTransport;
import org.elasticsearch.http.HttpServerTransport;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.PluginBundle;
import org.elasticsearch.plugins.PluginsLoader;
import org.elasticsearch.rest.RestChannel;
import org.elasticsearch.rest.RestController;
import org.elasticsearch.rest.RestHandler;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.RestResponse;
import org.elasticsearch.rest.RestStatus;

/** Runs an Elasticsearch 8 or 9 node with the settings in a JSON file, until standard input closes. */
public class ModularElasticsearch {
  /** Answers `GET /`, where the tests read the version. Its own module is not on Maven Central. */
  private static class VersionHandler implements RestHandler {
    public List<Route> routes() {
      return List.of(new Route(RestRequest.Method.GET, "/"));
    }

    public void handleRequest(RestRequest request, RestChannel channel, NodeClient client) {
      String body = "{\"version\":{\"number\":\"" + Build.current().version() + "\"}}";
      channel.sendResponse(new RestResponse(RestStatus.OK, "application/json", body));
    }
  }

  /** By reflection, because version 9 gave the method a second parameter. */
  @SuppressWarnings("unchecked")
  private static Set<PluginBundle> modulesIn(Path folder) throws Exception {
    String name = "loadModulesBundles";
    var loader = PluginsLoader.class;
    return (Set<PluginBundle>)
        (Build.current().version().startsWith("8.")
            ? loader.getMethod(name, Path.class).invoke(null, folder)
            : loader.getMethod(name, Path.class, boolean.class).invoke(null, folder, false));
  }

  private static RestController controllerOf(Node node) throws Exception {
    var field = AbstractHttpServerTransport.class.getDeclaredField("dispatcher");
    field.setAccessible(true);
    return (RestController) field.get(node.injector().getInstance(HttpServerTransport.class));
  }

  public static void main(String[] arguments) throws Exception {
    Settings settings = Settings.builder().loadFromPath(Path.of(arguments[0])).build();
    LogConfigurator.setNodeName(settings.get("node.name"));
    LogConfigurator.configureESLogging();
    LogConfigurator.configureWithoutConfig(settings);
    Environment environment = new Environment(settings, null);
    var modules = modulesIn(environment.modulesDir());
    var loader = PluginsLoader.createPluginsLoader(modules, Set.of(), Map.of(), false);
    Node node = new Node(environment, loader);
    controllerOf(node).registerHandler(new VersionHandler());
    node.start();
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
