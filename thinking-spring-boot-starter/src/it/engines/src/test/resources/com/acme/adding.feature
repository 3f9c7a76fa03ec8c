Feature: Adding

  @fast
  Scenario: Two numbers
    Then 1 and 2 make 3

  Scenario: Wrong sum
    Then 1 and 2 make 4
