// The JavaScript that the Java beside it calls, and is called by.
window.L = { tiles: { zoomLimit: 18, describeLayer: (name) => `layer ${name}` } };
window.Compass = { NORTH_EAST: 'ne' };
window.Gauge = class {
  static unitName = 'bar';
  static Needle = class {
    restAngle = 12;
  };
  URLPrefix = 'prefix';
  hasPeaked = true;
  readTwice() {
    return this.readOnce() + this.readOnce();
  }
};
window.callByName = (target, method) => target[method]();
window.fromNewerBrowsers = { brandNewCall: () => 'brand new' };
