import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.opensearch.Version;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.Node;
import org.opensearch.plugins.PluginInfo;

/** Runs an OpenSearch 3 node with the settings in a JSON file, until standard input closes. */
public class OpenSearch3 extends Node {
  private static final List<PluginInfo> MODULES =
      List.of(
          module("org.opensearch.transport.Netty4ModulePlugin"),
          module("org.opensearch.analysis.common.CommonAnalysisModulePlugin"),
          module("org.opensearch.painless.PainlessModulePlugin"));

  private static PluginInfo module(String name) {
    return new PluginInfo(name, "", "NA", Version.CURRENT, "21", name, null, List.of(), false);
  }

  private OpenSearch3(Settings settings) {
    super(new Environment(settings, null), MODULES, true);
  }

  public static void main(String[] arguments) throws Exception {
    new OpenSearch3(Settings.builder().loadFromPath(Path.of(arguments[0])).build()).start();
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
