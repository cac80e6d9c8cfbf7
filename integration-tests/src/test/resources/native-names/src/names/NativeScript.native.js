/* global NativeScript */
NativeScript.ask = () => window.fromNewerBrowsers.brandNewCall();
