import '@shoelace-style/shoelace/cdn/components/switch/switch.js';
