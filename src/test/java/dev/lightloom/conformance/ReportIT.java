package dev.lightloom.conformance;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.report.Report;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses report.html in headless Chromium, and leaves screenshots in target/screenshots. */
class ReportIT {
    private static final String MARKUP = "</script><img src=x onerror=\"document.title='run'\"><!-- & ${1+1}";

    private static Playwright playwright;
    private static Browser browser;

    private final List<String> complaints = new ArrayList<>();
    private Page page;
    private SortedMap<String, String> files;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        Path chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("chromium is not on the PATH"));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
    }

    @AfterAll
    static void stopBrowser() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void openTab() {
        page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(1440, 900).setOffline(true));
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> complaints.add(message.text()));
        page.onRequest(request -> {
            if (!request.url().endsWith(Report.PAGE)) {
                complaints.add("asks for " + request.url());
            }
        });
    }

    @AfterEach
    void closeTab() {
        page.close();
        Assertions.assertThat(complaints).isEmpty();
    }

    private void open(Inventory inventory, Plan plan, Map<String, String> configs) throws IOException {
        files = Report.files(
                inventory, plan, Verifier.prove(inventory, plan, Progress.SILENT), () -> new TreeMap<>(configs));
        page.navigate(Files.writeString(folder.resolve(Report.PAGE), files.get(Report.PAGE))
                .toUri()
                .toString());
    }

    private void openTriangle(Sketch sketch, Map<String, String> configs) throws IOException {
        open(sketch.inventory(), sketch.plan("A ab ac"), configs);
    }

    private static Sketch triangle() {
        return Sketch.of("ab bc ac").demand("A", "B", 80);
    }

    private void screenshot(String name, boolean wholePage) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target", "screenshots", name + ".png"))
                .setFullPage(wholePage));
    }

    private Locator shape(String failure) {
        return page.locator("#map [data-fail='" + failure + "']");
    }

    @Test
    void aClickOnAFiberShowsTheRepairAndEachState() throws IOException {
        openTriangle(triangle(), Map.of());
        assertThat(page.locator("#verdict")).containsText("Verified: 6 of 6 failures survived");
        shape("fiber ab").click();
        assertThat(page.locator("#answer")).containsText("Survived");
        assertThat(page.locator("#answer")).containsText("A: onto ac");
        assertThat(page.locator("#map .tag")).hasText(new String[] {"down", "↻ 40%", "40%"});
        screenshot("triangle", false);
        page.getByLabel("Converged").check();
        assertThat(page.locator("#map .tag")).hasText(new String[] {"down", "80%", "80%"});
        page.getByLabel("Normal").check();
        assertThat(page.locator("#map .tag")).hasText(new String[] {"80%", "0%", "0%"});
    }

    @Test
    void aStateThatIsNotPromisedSaysSo() throws IOException {
        openTriangle(
                triangle().demand("A", "C", 30).set("design.protection=none", "design.restore_all=false"), Map.of());
        shape("fiber ab").click();
        assertThat(page.locator("#answer")).containsText("Converged (not promised)110%!");
    }

    @Test
    void theKeyboardReachesTheMap() throws IOException {
        openTriangle(triangle(), Map.of());
        page.locator("#zoom-fit").focus();
        List.of("Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter").forEach(page.keyboard()::press);
        assertThat(page.locator("#answer h2")).hasText("router A");
        assertThat(page.locator("#answer")).containsText("beyond the promise");
        assertThat(page.locator("#map .link.down")).hasCount(2);
        page.keyboard().press("Escape");
        assertThat(page.locator("#overview")).isVisible();
        assertThat(page.locator("#map .down")).hasCount(0);
    }

    @Test
    void aBrokenPromiseIsShownInWords() throws IOException {
        openTriangle(triangle().demand("A", "C", 30).set("fibers.ab.srlgs=[duct]", "fibers.bc.srlgs=[duct]"), Map.of());
        assertThat(page.locator("#verdict")).containsText("Rejected");
        page.selectOption("#failure", "srlg duct");
        assertThat(page.locator("#answer")).containsText("B: no fiber is left");
        page.locator("#worst [data-show='fiber ac']").click();
        assertThat(page.locator("#answer")).containsText("A loses traffic to C");
        page.getByLabel("Converged").check();
        assertThat(page.locator("#map .tag.over")).hasText("110%!");
        screenshot("rejected", true);
    }

    @Test
    void textStaysTextAndDownloadsAreTheFiles() throws IOException {
        Sketch sketch = triangle().set("fibers.ab.description='" + MARKUP.replace("'", "''") + "'");
        openTriangle(sketch, Map.of("A.set", "first\n", "B.set", MARKUP + "\n"));
        assertThat(page.locator("#spectrum")).containsText(MARKUP);
        page.selectOption("#config-name", "B.set");
        assertThat(page.locator("#config-text")).hasText(MARKUP);
        assertThat(page.locator("img")).hasCount(0);
        assertThat(page.locator("#patches tbody tr")).hasCount(2);
        Assertions.assertThat(download("#config-download")).isEqualTo(MARKUP + "\n");
        Assertions.assertThat(download("#patch-download")).isEqualTo(files.get(Report.PATCH_LIST));
    }

    private String download(String button) throws IOException {
        Download download = page.waitForDownload(() -> page.click(button));
        return Files.readString(download.path());
    }

    @Test
    void nsfnetFitsALaptopAndAgreesWithTheVerifier() throws IOException {
        Inventory inventory = Inventories.read(Path.of("inventories", "nsfnet"), "design.effort=quick");
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        open(inventory, plan, Renderer.render(inventory, plan, Platforms.builtIn()));
        screenshot("nsfnet", true);
        assertThat(page.locator(".legend")).isInViewport();
        for (Verification.FailureResult result :
                Verifier.verify(inventory, plan).failures().subList(0, 5)) {
            page.selectOption("#failure", result.name());
            assertThat(page.locator("#map .link.down")).hasCount(result.linksDown());
        }
        page.locator("#worst [data-show]").first().click();
        screenshot("nsfnet-failure", false);
        page.setViewportSize(800, 700);
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void aHundredSitesAnswerEveryFailureAndZoom() throws IOException {
        Inventory inventory = Backbones.inventory(100);
        open(inventory, Backbones.plan(inventory), Map.of());
        page.selectOption("#failure", "router s99-r1");
        assertThat(page.locator("#map .router.down")).hasCount(1);
        screenshot("hundred", false);
        page.click("#zoom-in");
        page.click("#zoom-in");
        assertThat(page.locator("#map .tag").first()).isVisible();
        screenshot("hundred-zoomed", false);
        Assertions.assertThat(files.get(Report.PAGE).length()).isLessThan(3_000_000);
    }
}
