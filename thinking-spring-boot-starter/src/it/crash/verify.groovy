import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
assert project.results('target/exit.xml') == ['com.acme.EndTests#a', 'com.acme.EndTests#b error', 'com.acme.EndTests#c skipped']
assert project.results('target/halt.xml') == ['TestRun#incomplete error']
assert project.results('target/thinking/tests.xml') == ['com.acme.EndTests#a', 'com.acme.EndTests#b error']
