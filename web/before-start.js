// The page's first message says that scripts are forbidden. This runs at once to take that back, and uses only
// what every browser knows, so that it can still say why the other scripts failed.
(function () {
  var message = /** @type {HTMLElement} */ (document.getElementById("message"));
  message.textContent = "Starting pickray…";
  addEventListener("load", function () {
    if (typeof startPickray === "function") return;
    message.textContent =
      "pickray could not start, because its file is incomplete or this browser is too old. Reload the page, or update the browser.";
  });
})();
