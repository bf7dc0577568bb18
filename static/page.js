self.LaneShare = { run: exports.run };
{
  // A worker runs the pieces of the program as one function.
  const pieces = [...document.querySelectorAll("script[data-program]")];
  const toString = () => "function () {\"use strict\";" + pieces.map(piece => piece.text).join("") + "exports.serve(); }";
  exports.start(document.getElementById("laneshare"), { toString });
}
