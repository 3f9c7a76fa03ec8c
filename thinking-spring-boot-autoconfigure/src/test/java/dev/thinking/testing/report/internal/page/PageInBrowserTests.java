package dev.thinking.testing.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.thinking.testing.result.Status;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Leaves its screenshots in {@code target/screenshots}; {@code light.png} is the one in the manual. */
class PageInBrowserTests {

    /** What Jenkins sends with archived files. */
    private static final String JENKINS =
            "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";

    private static ChromeDriver browser;

    @TempDir
    Path directory;

    @BeforeAll
    static void start() {
        browser = Chromium.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void reset() {
        screen(1280, 1240, "light");
        log("browser");
        log("performance");
    }

    @Test
    void opensWithOneRequestAndNoComplaint() throws IOException {
        String address = open(Runs.shop(directory), "");

        assertThat(log("performance").stream().filter(event -> event.contains("\"Network.requestWillBeSent\"")))
                .filteredOn(event -> !event.contains("\"url\":\"data:"))
                .singleElement()
                .asString()
                .contains(address.substring("file://".length()));
        assertThat(log("browser")).isEmpty();
        screenshot("light");
    }

    @Test
    void searchFindsNamesClassesAndMessages() throws IOException {
        open(Runs.shop(directory), "");

        find("#search").sendKeys("carttests ITEM");
        assertThat(shown("#tests .test .name"))
                .containsExactly("addsItem", "removesItem", "mergesEqualItems", "countsItems");
        assertThat(find("#matches").getText()).isEqualTo("4 of 50 tests match");
        assertThat(shown("#failures")).isEmpty();

        find("#search").sendKeys(Keys.ESCAPE, "merchant account");
        assertThat(shown("#failures .name")).containsExactly("refundsInForeignCurrency");

        find("#reset").click();
        assertThat(shown("#failures .name")).hasSize(3);
        assertThat(shown("#tests .class")).hasSize(6);
        assertThat(shown("#tests .test")).isEmpty();
    }

    @Test
    void statusAndTagFiltersCombine() throws IOException {
        open(Runs.shop(directory), "");

        find("#tallies .error button").click();
        find("#tallies .flaky button").click();
        assertThat(shown("#tests .test .what")).containsExactly("refundsInForeignCurrency", "retriesAfterTimeout");
        assertThat(shown("#tallies [aria-pressed=true] span")).containsExactly("Error", "Flaky");

        find("#tag [value=money]").click();
        assertThat(shown("#failures .name")).containsExactly("refundsInForeignCurrency");
    }

    @Test
    void sortsEveryLevelAndGoesBack() throws IOException {
        open(
                new Runs()
                        .add("a.OneTests", "b", Status.PASSED, 5, Runs.nothing())
                        .add("a.OneTests", "a10", Status.SKIPPED, 1, Runs.nothing())
                        .add("a.OneTests", "a9", Status.PASSED, 9, Runs.nothing())
                        .add("b.TwoTests", "slow", Status.PASSED, 99, Runs.nothing()),
                "");

        Map<String, List<String>> orders = new LinkedHashMap<>();
        orders.put("time", List.of("slow", "a9", "b", "a10"));
        orders.put("name", List.of("a9", "a10", "b", "slow"));
        orders.put("status", List.of("a10", "b", "a9", "slow"));
        orders.put("", List.of("b", "a10", "a9", "slow"));
        orders.forEach((order, names) -> {
            find("#sort [value='" + order + "']").click();
            assertThat(shown(".test .name")).as(order).isEqualTo(names);
        });
    }

    @Test
    void linkOpensItsTestEvenIfAFilterHidesIt() throws IOException {
        open(Runs.shop(directory), "#t-com.acme.cart.DiscountTests:seasonalSale");
        assertThat(shown(":target dd")).containsExactly("Only in December");

        find("#search").sendKeys("nothing has this name");
        find("#slowest a").click();

        await().untilAsserted(() -> assertThat(shown(":target h3")).hasSize(2));
        assertThat(browser.switchTo().activeElement().getText()).contains("retriesAfterTimeout");
    }

    @Test
    void plainRowsOfALargeRunAreFoundAndOpened() throws IOException {
        Runs runs = new Runs().add("a.OddTests", Hostile.TEXT, Status.PASSED, 1, Runs.printed(Hostile.TEXT), "odd");
        for (int i = 0; i < 2000; i++) {
            runs.add("a.ManyTests" + i / 100, "test" + i, Status.PASSED, 1, Runs.nothing());
        }
        open(runs, "");

        find("#search").sendKeys("evil");
        assertThat(shown("div.test .name")).containsExactly(Hostile.TEXT);
        assertThat(shown(".output")).isEmpty();

        find(".test:not([hidden]) > a").sendKeys(Keys.ENTER);
        assertThat(shown(".output")).containsExactly(Hostile.TEXT);
    }

    @Test
    void worksByKeyboard() throws IOException {
        open(Runs.shop(directory), "");

        // From the search field, past the tag, the order, the reset button, the package and the class.
        new Actions(browser)
                .sendKeys("/", "seasonal")
                .sendKeys(Keys.TAB.toString().repeat(6))
                .sendKeys(Keys.ENTER)
                .perform();
        assertThat(shown("#tests dd")).containsExactly("Only in December");

        new Actions(browser).sendKeys(Keys.ESCAPE).perform();
        assertThat(shown("#tests .class")).hasSize(6);
    }

    @Test
    void copyButtonTakesTheCommand() throws IOException {
        open(Runs.shop(directory), "");

        find(".rerun button").click();

        assertThat(browser.executeScript("return getSelection().toString()"))
                .isEqualTo("mvn test -Dtest='com.acme.billing.InvoiceTests#roundsVatPerLine'");
    }

    @Test
    void markupInNamesAndOutputStaysTextAndCanBeSearched() throws IOException {
        open(Hostile.run(directory), "");

        find("#search").sendKeys("<img class=evil");
        find("#tag option:nth-child(2)").click();

        assertThat(shown("#failures .name")).containsExactly(Hostile.TEXT);
        assertThat(browser.findElements(By.className("evil"))).isEmpty();
        assertThat(browser.getTitle()).endsWith(Hostile.TEXT);
        assertThat(log("browser")).isEmpty();
    }

    @Test
    void fitsAPhoneWithEverythingOpen() throws IOException {
        screen(360, 2200, "light");
        for (Runs runs : List.of(Hostile.run(directory), Runs.shop(directory))) {
            open(runs, "");
            screenshot("phone");
            browser.executeScript("document.querySelectorAll('details').forEach(details => details.open = true)");

            assertThat(browser.executeScript(
                            "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                    .isEqualTo(0L);
        }
    }

    @Test
    void followsTheDarkScheme() throws IOException {
        open(Runs.shop(directory), "#t-com.acme.billing.PaymentGatewayTests:retriesAfterTimeout");
        String light = find("html").getCssValue("background-color");

        screen(1280, 2400, "dark");
        find("#tests .class:has(.xfail) > summary").click();

        assertThat(find("html").getCssValue("background-color")).isNotEqualTo(light);
        screenshot("dark");
    }

    @Test
    void readsUnderJenkinsPolicyWithoutScriptsAndStyles() throws IOException {
        byte[] page = Files.readAllBytes(Runs.shop(directory).write(directory));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Security-Policy", JENKINS);
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        server.start();
        try {
            screen(1000, 3000, "light");
            visit("http://127.0.0.1:" + server.getAddress().getPort() + "/");
            find("#tests .class > summary").click();

            assertThat(find("body").getCssValue("max-width")).isEqualTo("none");
            assertThat(shown("input, select, button")).isEmpty();
            assertThat(shown(".message")).contains("No merchant account for currency CHF");
            assertThat(shown("#tests .test")).hasSize(7).first().asString().contains("Failed roundsVatPerLine");
            screenshot("bare");
        } finally {
            server.stop(0);
        }
    }

    private String open(Runs runs, String fragment) throws IOException {
        String address = runs.write(directory).toUri().toString();
        visit(address + fragment);
        return address;
    }

    /** On a busy machine, the driver may return while the page is still loading. */
    private static void visit(String address) {
        browser.get(address);
        await().until(() -> "complete".equals(browser.executeScript("return document.readyState")));
    }

    private static void screen(int width, int height, String scheme) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand("Emulation.setScrollbarsHidden", Map.of("hidden", true));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> shown(String selector) {
        Object texts = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
                selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    private static List<String> log(String type) {
        return browser.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static void screenshot(String name) throws IOException {
        Path screenshots = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(screenshots.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
