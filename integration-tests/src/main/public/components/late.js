// Elements with no library behind them, which a test loads after the app has started.
customElements.define(
  'late-stepper',
  class extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    #value = 0;

    constructor() {
      super();
      this.addEventListener('click', () => {
        this.value += 1;
        this.dispatchEvent(new Event('change'));
      });
    }

    get value() {
      return this.#value;
    }

    set value(number) {
      this.#value = number;
      this.#internals.setFormValue(`${number}`);
      this.#internals.setValidity({ rangeOverflow: number > 4 }, 'Four at most.');
      this.textContent = `${typeof number} ${number}`;
    }
  },
);

customElements.define(
  'late-chart',
  class extends HTMLElement {
    set points(points) {
      this.dispatchEvent(new CustomEvent('drawn', { detail: points }));
    }
  },
);
