package plateau.app.cli;

import picocli.CommandLine.IVersionProvider;
import plateau.app.version.Build;

/** The answer to {@code --version}. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "plateau " + Build.current().name(),
            "Java " + Runtime.version() + ", " + System.getProperty("os.name") + " " + System.getProperty("os.arch")
        };
    }
}
