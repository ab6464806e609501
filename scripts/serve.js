import { createServer } from "node:http";
import sirv from "sirv";

const port = Number(process.argv[2]);
createServer(sirv("build/site", { dev: true }))
  .on("error", (error) => {
    console.error(`Cannot serve on port ${port} (${error.code}). Try another: ./dev serve ${port + 1}`);
    process.exitCode = 1;
  })
  .listen(port, "127.0.0.1", () =>
    console.log(`Callboard is at http://localhost:${port}/ (Ctrl-C stops it)`),
  );
