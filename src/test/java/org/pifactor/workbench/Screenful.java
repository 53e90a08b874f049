package org.pifactor.workbench;

import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The workbench's page in a browser. */
record Screenful(ChromeDriver browser) {
    private static final long PATIENCE_MILLIS = 60_000;

    void open(Served served, String selector) {
        browser.get(served.address);
        await(
                selector,
                () -> browser.findElements(By.cssSelector(selector)).stream().anyMatch(WebElement::isDisplayed));
    }

    String text(String selector) {
        return (String) browser.executeScript("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    /** Each goes to whatever has the focus by then. */
    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    void hold(Keys modifier, CharSequence keys) {
        new Actions(browser).keyDown(modifier).sendKeys(keys).keyUp(modifier).perform();
    }

    void paste(String text) {
        browser.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
                """, text);
    }

    /** Edits wait in the page until {@link #releaseEdits}, as they would for a slow server. */
    void holdEdits() {
        browser.executeScript("""
                const plain = window.fetch;
                const released = new Promise((release) => (window.releaseEdits = release));
                window.fetch = async (path, options) => {
                  if (path.endsWith("/edit")) await released;
                  return plain(path, options);
                };
                """);
    }

    void releaseEdits() {
        browser.executeScript("releaseEdits()");
    }

    void awaitText(String selector, String wanted) {
        await(wanted + " in " + selector, () -> text(selector).contains(wanted));
    }

    void await(String what, BooleanSupplier done) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!done.getAsBoolean()) {
            if (System.currentTimeMillis() > end) {
                throw new AssertionError("never saw " + what + "; the status is " + text("#status") + text("#faults"));
            }
            browser.executeAsyncScript("setTimeout(arguments[0], 40)");
        }
    }
}
