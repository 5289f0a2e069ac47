// The web page starts with a message that JavaScript is turned off, and this script replaces it at once. It uses only
// old JavaScript, so that it can still report a failure of the other scripts.
(function () {
  var message = /** @type {HTMLElement} */ (document.getElementById("message"));
  message.textContent = "Starting pickray…";
  addEventListener("load", function () {
    if (typeof startPickray === "function") return;
    message.textContent =
      "pickray could not start, because its file is incomplete or this browser is too old. Reload the page, or update the browser.";
  });
})();
