const vscode = require("vscode");

exports.activate = (context) => {
  const factory = {
    // The workspace's own copy of rulesim, and never a download.
    createDebugAdapterDescriptor: ({ workspaceFolder }) =>
      new vscode.DebugAdapterExecutable("npx", ["--no", "rulesim", "debug"], { cwd: workspaceFolder?.uri.fsPath }),
  };
  context.subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory("rulesim", factory));
};
