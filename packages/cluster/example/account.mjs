import { entity } from "@log-shout/cluster"

export class Account {
  static entityName = "ExampleAccount"
  static durable = true
  balance = 100

  deposit(amount) {
    this.balance += amount
  }

  async transfer(to, amount) {
    if (amount > this.balance) throw new RangeError(`The balance is only ${this.balance}.`)
    this.balance -= amount
    await entity(Account, to).deposit(amount)
  }

  describe() {
    return { balance: this.balance, pid: process.pid }
  }
}
