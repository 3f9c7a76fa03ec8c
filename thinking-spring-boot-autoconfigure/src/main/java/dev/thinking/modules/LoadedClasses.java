package dev.thinking.modules;

import java.lang.management.ManagementFactory;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Asks the JVM whether it has loaded a class. {@code ClassLoader.findLoadedClass} is closed to libraries, and an agent
 * would have to attach, so this takes the diagnostic command that {@code jcmd} offers too.
 */
final class LoadedClasses {

    private LoadedClasses() {}

    static boolean contains(String className) {
        try {
            Object hierarchy = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmClassHierarchy",
                            new Object[] {new String[] {className}},
                            new String[] {String[].class.getName()});
            return Pattern.compile("(?m)(^|--)" + Pattern.quote(className) + "/")
                    .matcher(String.valueOf(hierarchy))
                    .find();
        } catch (JMException ex) {
            throw new UnsupportedOperationException(
                    "This JVM cannot say whether " + className + " is loaded. That takes HotSpot with the module "
                            + "jdk.management; elsewhere use Modules.load.",
                    ex);
        }
    }
}
