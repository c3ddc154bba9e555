
const grouped = count => count.toLocaleString("en-US");

// Shows a long list a page at a time, so that the document stays small however long the list is.
class Pager {
  #items = [];
  #page = 0;
  #status = element("span", "quiet");
  #number = element("input");
  #previous = element("button", "", "Previous");
  #next = element("button", "", "Next");
  #pageCount = element("span");
  #turning = element("span", "turning", this.#previous, element("label", "", "Page ", this.#number), this.#pageCount, this.#next);

  constructor({ holder, after, size, total, draw }) {
    Object.assign(this, { holder, size, total, draw });
    Object.assign(this.#number, { type: "number", min: 1 });
    this.#status.setAttribute("role", "status");
    this.#previous.addEventListener("click", () => this.#turnTo(this.#page - 1));
    this.#next.addEventListener("click", () => this.#turnTo(this.#page + 1));
    this.#number.addEventListener("change", () => this.#turnTo(Math.trunc(this.#number.value) - 1));
    after.after(element("p", "pager", this.#status, this.#turning));
  }

  get visible() {
    return this.#items.slice(this.#page * this.size, (this.#page + 1) * this.size);
  }

  show(items) {
    this.#items = items;
    this.#turnTo(0);
  }

  // Turns to an item's page, and gives its element.
  reveal(item) {
    const index = this.#items.indexOf(item);
    this.#turnTo(Math.floor(index / this.size));
    return this.holder.children[index % this.size];
  }

  #turnTo(page) {
    const pages = Math.max(1, Math.ceil(this.#items.length / this.size));
    this.#page = Math.min(Math.max(page, 0), pages - 1);
    this.holder.replaceChildren(...this.visible.map(this.draw));
    this.#status.textContent = this.#describe();
    this.#turning.hidden = pages === 1;
    this.#pageCount.textContent = `of ${grouped(pages)}`;
    Object.assign(this.#number, { max: pages, value: this.#page + 1 });

    // A button that was truly disabled would drop the keyboard's place.
    this.#previous.ariaDisabled = this.#page === 0;
    this.#next.ariaDisabled = this.#page === pages - 1;
  }

  #describe() {
    const count = this.#items.length;
    if (count === 0) return `None of the ${grouped(this.total)} matches.`;
    const first = this.#page * this.size;
    const range = `${grouped(first + 1)} to ${grouped(first + this.visible.length)} of ${grouped(count)}`;
    return count === this.total ? range : `${range}, narrowed from ${grouped(this.total)}`;
  }
}
