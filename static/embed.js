(function program() {
  var exports = {};
  /*PROGRAM*/
  if (typeof document === "undefined") return exports.serve();
  // A constructed sheet needs no permission for inline styles from the host page.
  var sheet = new CSSStyleSheet();
  // Nothing is inherited from the host page, whose rules can reach the element itself.
  sheet.replaceSync(":host { display: block; } .embedded { all: initial; display: block; color-scheme: light dark; }" +
    /*STYLE*/.replaceAll(":root", ".embedded"));
  customElements.get("lane-share") || customElements.define("lane-share", class extends HTMLElement {
    static observedAttributes = ["view", "bridge", "editable"];
    attributeChangedCallback() {
      if (this.shadowRoot) this.show();
    }
    connectedCallback() {
      if (this.shadowRoot) return;
      this.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
      this.show();
    }
    show() {
      var root = document.createElement("div");
      root.className = "embedded";
      this.shadowRoot.replaceChildren(root);
      exports.embed(root, program, ...this.constructor.observedAttributes.map(name => this.getAttribute(name) || ""));
    }
  });
})();
