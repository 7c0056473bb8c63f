export default function setUp(): void {
  // Where it is set, each process that a test starts spends about 80 ms reading certificates that it never uses.
  delete process.env.NODE_EXTRA_CA_CERTS;
}
