// The same words as in the Java page, so that every page has as much text to lay out.
const moods = ['brisk', 'calm', 'dusty', 'eager', 'faint', 'gentle', 'hollow', 'idle', 'jolly', 'knotted'];
const colours = ['amber', 'blue', 'crimson', 'green', 'indigo', 'ochre', 'silver', 'teal', 'violet', 'white'];
const things = ['anchor', 'barrel', 'compass', 'drum', 'ferry', 'kettle', 'lantern', 'mast', 'oar', 'rope'];

const pick = (words) => words[Math.floor(Math.random() * words.length)];

export const randomLabel = () => `${pick(moods)} ${pick(colours)} ${pick(things)}`;

/** The records that the heap benchmark offers. */
export const readOrders = () => JSON.parse(document.querySelector('main').dataset.orders);
