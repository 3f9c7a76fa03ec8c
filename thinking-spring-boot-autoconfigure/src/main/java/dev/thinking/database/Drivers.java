package dev.thinking.database;

import java.sql.Driver;
import java.sql.SQLException;
import org.springframework.util.ClassUtils;

/** Loads optional JDBC drivers by name. */
final class Drivers {

    private Drivers() {}

    static Driver load(String className, String dependency) throws SQLException {
        try {
            return (Driver) ClassUtils.forName(className, null).getConstructor().newInstance();
        } catch (ReflectiveOperationException ex) {
            throw new SQLException(
                    "The driver " + className + " is missing. Add the dependency " + dependency + ".", ex);
        }
    }
}
