package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.PlanHandle;

/** The dispatcher's desk, in a tab. */
record Desk(Tab tab) {
    Page open(Service service, PlanHandle plan) {
        Page page = tab.open(service, "/plans/" + plan.id() + "/desk");
        assertThat(tab.find(".board")).isVisible();
        return page;
    }

    Locator steps() {
        return tab.find(".steps li");
    }

    Locator changes() {
        return tab.section("Changes");
    }

    Locator needs() {
        return tab.section("Needs you now").locator("li");
    }

    Locator need(String text) {
        return needs().filter(new Locator.FilterOptions().setHasText(text));
    }

    Locator column(String name) {
        return tab.find(".column[aria-label='" + name + "']");
    }

    Locator card(String column, String order) {
        return column(column).locator(cardOf(order)).first();
    }

    Locator card(String order) {
        return tab.find(cardOf(order)).first();
    }

    Locator dialog() {
        return tab.find("dialog");
    }

    void openVan(String name) {
        tab.find(".tops button[title='" + name + "']").click();
    }

    void withdraw(String van) {
        openVan(van);
        step(() -> tab.button("Withdraw").click());
    }

    /** @param button of the order's dialog */
    void with(String order, String button) {
        card(order).click();
        step(() -> tab.button(button).first().click());
    }

    void openForm(String order) {
        card(order).click();
        tab.button("Change the order").click();
    }

    /** @param fields each label, and then its text */
    void change(String order, String... fields) {
        openForm(order);
        type(fields);
        step(() -> tab.button("Change").click());
    }

    void add(String label) {
        tab.button("Add an order").click();
        type("Label", label, "Latitude, longitude", "41.91, -87.70", "weight kg", "5");
        step(() -> tab.button("Add").click());
    }

    void type(String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            dialog().getByLabel(fields[i]).first().fill(fields[i + 1]);
        }
    }

    /** To the top of the target. */
    void drag(String order, Locator target) {
        card(order).hover();
        BoundingBox box = target.boundingBox();
        tab.page().mouse().down();
        tab.page().mouse().move(box.x + box.width / 2, box.y + 6, new Mouse.MoveOptions().setSteps(4));
        tab.page().mouse().up();
    }

    /** Waits for the one step that the action adds. */
    void step(Runnable action) {
        int before = steps().count();
        action.run();
        assertThat(steps()).hasCount(before + 1);
        assertThat(dialog()).hasCount(0);
    }

    void save() {
        tab.button("Save").click();
        assertThat(steps()).hasCount(0);
    }

    private static String cardOf(String order) {
        return ".stop:has(.what:text-is('" + order + "'))";
    }
}
