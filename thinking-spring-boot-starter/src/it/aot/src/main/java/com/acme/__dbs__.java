package com.acme;

import dev.thinking.database.DatabaseConfig;
import java.nio.file.Path;

class __dbs__ {

    void configure(DatabaseConfig databases) {
        databases.directory(Path.of("data"));
    }
}
