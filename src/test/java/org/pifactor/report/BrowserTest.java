package org.pifactor.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.pifactor.design.Item;

/** Uses the HTML report in headless Chromium. Every test also checks that the page is silent and stays offline. */
class BrowserTest {
    private static @Nullable ChromeDriver browser;

    @TempDir
    Path folder;

    private String address = "";

    @BeforeEach
    void start() {
        if (browser != null) {
            return;
        }
        browser = Chromium.start();
    }

    @AfterEach
    void wasSilentAndOffline() throws IOException {
        if (address.isEmpty()) {
            return;
        }
        assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")) {
                requests.add(message.at("/params/request/url").asText());
            }
        }
        assertThat(requests).filteredOn(url -> !url.startsWith("data:")).containsExactly(address);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private Path open(Item.Builder design) throws IOException {
        Path file = Files.write(folder.resolve("report.html"), Reports.bytes(Format.HTML, Reports.of(design)));
        browser.get("data:,");
        browser.manage().logs().get(LogType.PERFORMANCE);
        address = file.toUri().toString();
        browser.get(address);
        return file;
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> refs() {
        return browser.findElements(By.cssSelector("tr[data-audit] button"));
    }

    private static void press(CharSequence... keys) {
        browser.switchTo().activeElement().sendKeys(keys);
    }

    @Test
    void filtersOpensAPartAndFindsItsRuleByKeyboard() throws IOException {
        Item.Builder board = Reports.board(300);
        var rule =
                Reports.of(board).prediction().part("Y299").factor("piE").rule().orElseThrow();
        open(board);
        assertThat(refs()).hasSize(200);
        find("#find").sendKeys("crystal acme-299");
        assertThat(find("#count").getText()).isEqualTo("1 of 300 lines match.");
        for (int i = 0; i < 20 && !browser.switchTo().activeElement().getText().equals("Y299"); i++) {
            press(Keys.TAB);
        }
        press(Keys.ENTER);
        assertThat(find(".equation").getText()).contains("× 2.1 × 3 = ");
        assertThat(find(".audit").getText())
                .contains(rule.name(), rule.place(), rule.source(), "basis: page", "row 299")
                .contains("environment = GF inherited", "quality = commercial default");
        browser.findElement(By.xpath("//summary[contains(., '" + rule.place() + "')]"))
                .sendKeys(Keys.ENTER);
        assertThat(find("details[open] pre").getText()).isEqualTo(rule.text().strip());
    }

    @Test
    void sortsPrintsEveryLineAndFitsAPhone() throws IOException {
        open(Reports.board(300).add(Reports.specified("X1", 1000)));
        find("#lines th:nth-child(7) button").click();
        assertThat(refs().get(0).getText()).isEqualTo("X1");
        browser.executeScript("dispatchEvent(new Event('beforeprint'))");
        assertThat(refs()).hasSize(301);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", true));
        try {
            refs().get(1).sendKeys(Keys.ENTER);
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(375L);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void aFindingLeadsToItsPartAndUsersTextStaysText() throws IOException {
        open(Reports.small());
        find("#find").sendKeys("nothing like this");
        browser.findElement(By.id("findings")).findElement(By.linkText("A1/Y1")).sendKeys(Keys.ENTER);
        assertThat(find(".audit").getText()).contains("override: " + Reports.MARKUP, "Overruled\n2.1");
        assertThat(find("h1").getText()).isEqualTo(Reports.MARKUP);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void tenThousandDistinctLinesStayUnder15MegabytesAndWork() throws IOException {
        assertThat(Files.size(open(Reports.board(10_000)))).isLessThan(15_000_000);
        find("#find").sendKeys("U9998");
        refs().get(0).sendKeys(Keys.ENTER);
        assertThat(find(".audit").getText()).contains("junction_temp = 89.99 °C given");
    }
}
