// The one script that a page loads. It defines <drive-selector>.
import { DriveSelector } from "./static/selector/element.js";

if (!customElements.get("drive-selector")) customElements.define("drive-selector", DriveSelector);
