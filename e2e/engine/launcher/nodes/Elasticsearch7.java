import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.Node;
import org.elasticsearch.painless.PainlessPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.transport.Netty4Plugin;

/** Runs an Elasticsearch 7 node with the settings in a JSON file, until standard input closes. */
public class Elasticsearch7 extends Node {
  private static final List<Class<? extends Plugin>> MODULES =
      List.of(Netty4Plugin.class, PainlessPlugin.class);

  private Elasticsearch7(Settings settings) {
    super(new Environment(settings, null), MODULES, true);
  }

  public static void main(String[] arguments) throws Exception {
    new Elasticsearch7(Settings.builder().loadFromPath(Path.of(arguments[0])).build()).start();
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }
}
