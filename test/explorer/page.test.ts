// The browser tests are one file, so that they share one browser.
import "./browser/editing";
import "./browser/layout";
import "./browser/lessons";
import "./browser/sharing";
import "./browser/teaching";
import "./browser/workspaces";
