package bench;

import java.util.List;
import java.util.stream.Collectors;

/** The code of a {@link LayeredProject}'s classes. */
record LayeredSources(Work work) {

    static final List<String> FULL_CONTEXTS = List.of(
            "",
            "@org.springframework.test.context.ActiveProfiles(\"staging\")",
            "@org.springframework.test.context.TestPropertySource(properties = \"spring.thymeleaf.cache=false\")");

    private static final String IMPORTS = """
            import static org.assertj.core.api.Assertions.assertThat;
            import org.junit.jupiter.api.RepeatedTest;
            import org.springframework.beans.factory.annotation.Autowired;
            """;

    /** The revision is a constant in a method, so a new one changes the bytecode but fails no test. */
    String main(String name, boolean bean, List<String> callees, int revision) {
        String fields = callees.stream()
                .map(callee -> "private final %1$s my%1$s = new %1$s();".formatted(callee))
                .collect(Collectors.joining(" "));
        String calls = callees.stream()
                .map(callee -> " + my" + callee + ".value(number)")
                .collect(Collectors.joining());
        return """
                %s
                public class %s {
                    %s
                    public int value(int number) {
                        if (number < 0) {
                            throw new IllegalArgumentException("negative");
                        }
                        return number + %d%s;
                    }
                    public String label(int number) {
                        return (number %% 2 == 0 ? "even-" : "odd-") + Integer.toString(value(number), 36);
                    }
                    public java.util.List<String> labels(int count) {
                        return java.util.stream.IntStream.range(0, count).mapToObj(this::label).sorted().toList();
                    }
                }
                """.formatted(bean ? "@org.springframework.stereotype.Service" : "", name, fields, revision, calls);
    }

    String plainTests(String name, String tested) {
        return IMPORTS + """
                class %1$s {
                    @RepeatedTest(%3$d)
                    void labelsAreSorted() {
                        assertThat(new %2$s().labels(%4$d)).hasSize(%4$d).isSorted();
                    }
                }
                """.formatted(name, tested, work.tests(), work.labels());
    }

    String fullContextTests(String name, String context, String service) {
        return IMPORTS + """
                @org.springframework.boot.test.context.SpringBootTest %2$s
                class %1$s {
                    @Autowired org.springframework.web.context.WebApplicationContext context;
                    @Autowired %3$s service;
                    @RepeatedTest(%4$d)
                    void addedItemIsListed() {
                        var web = org.springframework.test.web.servlet.assertj.MockMvcTester.from(context);
                        for (int i = 0; i < %5$d; i++) {
                            String label = service.label(i);
                            assertThat(web.post().uri("/items").param("name", label)).bodyText().contains(label);
                        }
                    }
                }
                """.formatted(name, context, service, work.tests(), work.requests());
    }

    String webSliceTests(String name) {
        return IMPORTS + """
                @org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest
                class %s {
                    @Autowired org.springframework.test.web.servlet.assertj.MockMvcTester web;
                    @org.springframework.test.context.bean.override.mockito.MockitoBean Items items;
                    @RepeatedTest(%d)
                    void storedItemIsListed() {
                        Item item = new Item();
                        org.mockito.Mockito.when(items.findTop20ByOrderByIdDesc()).thenReturn(java.util.List.of(item));
                        for (int i = 0; i < %d; i++) {
                            item.name = "item-" + i;
                            assertThat(web.post().uri("/items").param("name", "new")).bodyText().contains(item.name);
                        }
                    }
                }
                """.formatted(name, work.tests(), work.requests());
    }

    String dataSliceTests(String name) {
        return IMPORTS + """
                @org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest(showSql = false)
                class %s {
                    @Autowired Items items;
                    @RepeatedTest(%d)
                    void newestItemIsFirst() {
                        for (int i = 0; i < %d; i++) {
                            Item item = items.save(new Item());
                            assertThat(items.findTop20ByOrderByIdDesc()).startsWith(item);
                        }
                    }
                }
                """.formatted(name, work.tests(), work.requests());
    }

    /**
     * What a test class does.
     *
     * @param tests how many tests it has
     * @param labels how many strings a plain test makes and sorts
     * @param requests how many requests or queries a test with a context sends
     */
    record Work(int tests, int labels, int requests) {}
}
