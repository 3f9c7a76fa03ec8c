import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(3)
assert project.log().count('<goal>prepare-agent</goal>') == 1
assert project.read('target/thinking/tests.html').contains('Coverage was not measured')
assert ['coverage.exec', 'coverage.xml', 'coverage'].findAll { new File(basedir, "target/thinking/$it").exists() } == []
