import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.opensearch.analysis.common.CommonAnalysisPlugin;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.Node;
import org.opensearch.painless.PainlessPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.transport.Netty4Plugin;

/** Runs an OpenSearch 2 node with the settings in a JSON file, until standard input closes. */
public class OpenSearch2 extends Node {
  private static final List<Class<? extends Plugin>> MODULES =
      List.of(Netty4Plugin.class, CommonAnalysisPlugin.class, PainlessPlugin.class);

  private OpenSearch2(Settings settings) {
    super(new Environment(settings, null), MODULES, true);
  }

  public static void main(String[] arguments) throws Exception {
    new OpenSearch2(Settings.builder().loadFromPath(Path.of(arguments[0])).build()).start();
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
