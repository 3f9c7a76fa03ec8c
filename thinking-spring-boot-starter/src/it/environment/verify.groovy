import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def results = { file -> project.results(file).collect { (it - 'com.acme.').replaceAll(/ system-(out|err)/, '') } }
def pytest = !new File(basedir, 'target/no-pytest').exists()
if (pytest) {
    project.hasTestReports(5)
    assert results('target/thinking/tests.xml').count { it.startsWith('StoreTests#python/') } == 3
    assert project.read('target/failure.xml').contains('timed out after 2s')
} else {
    project.hasTestReports(2)
    println 'The pytest part is skipped, because pytest is not installed.'
}
// The client closed while the shared server ran, and before the page was written.
assert project.read('target/thinking/tests.html') =~ /(?s)Log of driver store.*PUT \/colour.*PUT \/client/
assert results('target/failure.xml') == [
    'BadResultTests#fails(StoreClient) failure',
    'BadResultTests#timesOut/(process) error',
    'BadStartTests#neverRuns error'
].findAll { pytest || !it.contains('timesOut') }
assert results('target/signal.xml').any { it ==~ /SignalTests#isTerminated.* error/ }

// A server for each of the three runs, and one that never got ready.
def pids = new File(basedir, 'target/pids').listFiles()
assert pids.count { it.text == 'server' } == 4
assert !pytest || pids.count { it.text == 'python' } >= 2
// A process that has ended has no command, even if nobody has reaped it.
assert pids.findAll { ProcessHandle.of(it.name as long).flatMap { it.info().command() }.present }.empty
