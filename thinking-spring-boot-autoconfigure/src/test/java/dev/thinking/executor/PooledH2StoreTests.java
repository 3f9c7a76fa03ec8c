package dev.thinking.executor;

import java.util.UUID;
import javax.sql.DataSource;

/** H2 as Boot gives it by default. */
class PooledH2StoreTests extends H2StoreTests {

    @Override
    DataSource open() {
        return Rig.open("jdbc:h2:mem:" + UUID.randomUUID());
    }
}
